name: sample
defaults:
  local: defaults.yaml
cpp-options: -DTOP
_shared: &shared
  ghc-options: [-Wall -DMERGED]
  source-dirs: elsewhere
flags:
  fast: {default: no, manual: yes}
library:
  source-dirs: src
  cpp-options:
    - -DLIB
  when:
    - condition: os(windows)
      then: {cpp-options: -DWINDOWS, other-modules: Win}
      else:
        cpp-options: -DLINUX
        when: {condition: "!flag(fast)", cpp-options: -DSLOW}
    - {condition: flag(fast), cpp-options: -DFAST}
    - {condition: false, cpp-options: -DNEVER}
executables:
  run:
    <<: [*shared, !include included.yaml]
    main: Run.main
    source-dirs: the app
    when: {condition: impl(ghc >= 9), ghc-options: -DEXE}
  off: {main: Main.hs, source-dirs: off, buildable: false}
tests:
  check:
    main: Spec.hs
    source-dirs: test
    verbatim:
      - cpp-options: null
      - "ghc-options: -DVERBATIM"
