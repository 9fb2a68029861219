HS_TO_COQ = stack exec hs-to-coq --
BASE = ../hs-to-coq/base
own = $(foreach file,$(wildcard module-edits/$(1)/$(2)),$(3) $(file))

lib/%.v: src/%.hs
	$(HS_TO_COQ) $(call own,$*,edits,-e) -e ../hs-to-coq/base/edits $(call own,$*,midamble.v,--midamble) \
	    --iface-dir $(BASE) --iface-dir lib -N -o lib $<

lib/Data/Queue.v: lib/Data/Queue/Pair.v
