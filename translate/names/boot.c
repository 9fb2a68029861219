/* boot.c: what {-# SOURCE #-} brings in from a module that is merged with its importer. It is listed from the
 * syntax, by key, since that module's entities may not exist yet. */
#include "translate/names/resolver.h"

typedef struct {
    Arena *arena;
    Name module;
    ExportTable table;
} Lister;

static EntityKey list_name(Lister *lister, Namespace space, Name name, EntityKey parent, bool is_field) {
    EntityKey key = {lister->module, name, space, false};
    if (name) {
        table_add(
            lister->arena, &lister->table,
            NEW(lister->arena, Export, .name = name, .key = key, .parent = parent, .is_field = is_field));
    }
    return key;
}

static EntityKey list_type(Lister *lister, const DeclHead *head) {
    return list_name(lister, NAMESPACE_TYPE, head->name.name, (EntityKey){0}, false);
}

static void list_signatures(Lister *lister, const Block *block, EntityKey parent) {
    EACH (signature, block->signatures) {
        list_name(lister, NAMESPACE_VALUE, signature->name.name, parent, false);
    }
}

static void list_data(Lister *lister, const DataDecl *data) {
    EntityKey type = list_type(lister, &data->head);
    EACH (constructor, data->constructors) {
        list_name(lister, NAMESPACE_VALUE, constructor->name.name, type, false);
        EACH (field, constructor->fields) {
            list_name(lister, NAMESPACE_VALUE, field->label.name, type, true);
        }
    }
}

Exports boot_exports(Arena *arena, const Module *module) {
    const Module *boot = module->boot ? module->boot : module;
    Lister lister = {.arena = arena, .module = module->name};
    EACH (item, boot->decls) {
        const Decl *decl = *item;
        if (decl->kind == DECL_DATA) {
            list_data(&lister, &decl->as.data);
        } else if (decl->kind == DECL_CLASS) {
            list_signatures(&lister, &decl->as.class.body, list_type(&lister, &decl->as.class.head));
        } else if (decl->kind == DECL_SYNONYM || decl->kind == DECL_FAMILY) {
            list_type(&lister, decl->kind == DECL_FAMILY ? &decl->as.family : &decl->as.synonym.head);
        }
    }
    list_signatures(&lister, &boot->values, (EntityKey){0});
    return (Exports){.list = lister.table.list};
}
