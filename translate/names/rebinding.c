/* rebinding.c: under RebindableSyntax, syntax is translated only where it keeps its usual meaning. */
#include "translate/names/resolver.h"

void check_rebinding(Resolver *resolver, Known known) {
    if (!extension_on(resolver->frame.extensions, EXTENSION_REBINDABLE_SYNTAX)) {
        return;
    }
    const Entity *usual = world_known(resolver->world, known);
    Ref ref = {.name = usual->name};
    ExportList candidates = lookup_all(resolver, &ref, NAMESPACE_VALUE, false);
    if (find_local(resolver, ref.name) || candidates.count != 1 ||
        use_export(resolver, &ref, candidates.items[0]) != usual) {
        note_problem(resolver,
                     arena_format(resolver->arena, "syntax that RebindableSyntax ties to another `%s`",
                                  ref.name->text));
    }
}

void check_literal_rebinding(Resolver *resolver, const Literal *literal) {
    if (literal->unboxed || literal->kind == LITERAL_CHAR) {
        return;
    }
    if (literal->kind != LITERAL_STRING) {
        check_rebinding(resolver,
                        literal->kind == LITERAL_INTEGER ? KNOWN_FROM_INTEGER : KNOWN_FROM_RATIONAL);
    } else if (extension_on(resolver->frame.extensions, EXTENSION_OVERLOADED_STRINGS)) {
        check_rebinding(resolver, KNOWN_FROM_STRING);
    }
    if (literal->negative) {
        check_rebinding(resolver, KNOWN_NEGATE);
    }
}
