#include "daemon/build/transcript.h"

#include "cache/database.h"
#include "daemon/project/git/settings.h"
#include "daemon/project/layout.h"
#include "support/process.h"
#include "support/version.h"
#include "support/words.h"

#include <stdlib.h>

Digest request_setting(Arena *arena) {
    static const char *const variables[] = {"COQBIN",
                                            "COQLIB",
                                            "COQCORELIB",
                                            "COQPATH",
                                            "OCAMLPATH",
                                            "OCAMLFIND_CONF",
                                            "HOME",
                                            "XDG_CONFIG_HOME",
                                            "XDG_DATA_HOME",
                                            "XDG_DATA_DIRS",
                                            "HS2COQ_REMOTE",
                                            "HS2COQ_UPLOAD",
                                            "HS2COQ_REMOTE_TOKEN",
                                            "HS2COQ_REMOTE_USER",
                                            "HS2COQ_REMOTE_PASSWORD",
                                            "NETRC",
                                            "CURL_CA_BUNDLE",
                                            "SSL_CERT_FILE"};
    const char *places[] = {version_build, layout_find_base(arena), database_folder(arena),
                            process_find_program(arena, "coqc")};
    Digest digest = git_settings_environment(arena);
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        digest = digest_mix_text(digest, places[i]);
    }
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        digest = digest_mix_text(digest, getenv(variables[i]));
    }
    return digest;
}

static bool decode_flag(Decoder *in) {
    return decode_below(in, 2);
}

static const char *decode_text(Decoder *in) {
    const char *text = decode_string(in);
    return text ? text : "";
}

void request_encode(Buffer *out, const Request *request) {
    encode_number(out, request->goal);
    encode_words(out, request->modules);
    encode_number(out, request->jobs);
    encode_number(out, request->no_coq);
    encode_number(out, request->total);
    encode_number(out, request->proved);
    encode_number(out, request->theorems);
    encode_string(out, request->since);
}

Request request_decode(Arena *arena, Decoder *in) {
    Request request = {0};
    request.goal = (Goal)decode_below(in, GOAL_GRAPH + 1);
    request.modules = decode_words(arena, in);
    request.jobs = decode_below(in, MOST_JOBS + 1);
    request.no_coq = decode_flag(in);
    request.total = decode_flag(in);
    request.proved = decode_flag(in);
    request.theorems = decode_flag(in);
    request.since = decode_string(in);
    return request;
}

Digest request_key(const Request *request) {
    Arena *scratch = arena_open();
    Request plain = *request;
    plain.jobs = 0;
    Buffer encoded = {.arena = scratch};
    request_encode(&encoded, &plain);
    Digest key = digest_mix(digest_of(buffer_bytes(&encoded)), request_setting(scratch));
    arena_close(scratch);
    return key;
}

static void encode_module(Buffer *out, const ModuleOutcome *module) {
    encode_string(out, module->name);
    encode_string(out, module->path);
    encode_number(out, module->origin);
    encode_number(out, module->listed);
    encode_number(out, module->target);
    encode_number(out, module->haskell);
    encode_number(out, module->work);
    encode_string(out, module->stale);
    encode_number(out, module->cause == NO_MODULE ? 0 : module->cause + 1);
    encode_number(out, module->needs.count);
    EACH (need, module->needs) {
        encode_number(out, *need);
    }
}

static ModuleOutcome decode_module(Arena *arena, Decoder *in, uint32_t module_count) {
    ModuleOutcome module = {.name = decode_text(in)};
    module.path = decode_text(in);
    module.origin = (Origin)decode_below(in, ORIGIN_BASE + 1);
    module.listed = decode_flag(in);
    module.target = decode_flag(in);
    module.haskell = decode_flag(in);
    module.work = decode_below(in, 2 * WORK_BLOCKED);
    module.stale = decode_string(in);
    uint32_t cause = decode_below(in, module_count + 1);
    module.cause = cause ? cause - 1 : NO_MODULE;
    for (uint32_t count = decode_count(in); count; count--) {
        vec_push(arena, &module.needs, decode_below(in, module_count));
    }
    return module;
}

static void encode_audit_entry(Buffer *out, const AuditEntry *entry) {
    encode_string(out, entry->name);
    encode_string(out, entry->haskell);
    encode_string(out, entry->module);
    encode_string(out, entry->path);
    encode_number(out, entry->line);
    encode_number(out, entry->own);
    encode_number(out, entry->standing);
    encode_number(out, entry->asked);
    encode_number(out, entry->inhabited);
    encode_string(out, entry->reason);
    encode_string(out, entry->origin);
    encode_words(out, entry->notes);
    encode_words(out, entry->users);
}

static AuditEntry decode_audit_entry(Arena *arena, Decoder *in) {
    AuditEntry entry = {.name = decode_text(in)};
    entry.haskell = decode_text(in);
    entry.module = decode_text(in);
    entry.path = decode_text(in);
    entry.line = decode_below(in, UINT32_MAX);
    entry.own = decode_flag(in);
    entry.standing = (Standing)decode_below(in, STANDING_SKIPPED + 1);
    entry.asked = decode_flag(in);
    entry.inhabited = decode_flag(in);
    entry.reason = decode_string(in);
    entry.origin = decode_string(in);
    entry.notes = decode_words(arena, in);
    entry.users = decode_words(arena, in);
    return entry;
}

void outcome_encode(Buffer *out, const Outcome *outcome) {
    encode_number(out, outcome->status);
    diags_encode(out, &outcome->diags);
    diags_encode(out, &outcome->summary);
    encode_number(out, outcome->module_count);
    encode_number(out, outcome->doubtful);
    encode_number(out, outcome->modules.count);
    EACH (module, outcome->modules) {
        encode_module(out, module);
    }
    encode_number(out, outcome->audit_entries.count);
    EACH (entry, outcome->audit_entries) {
        encode_audit_entry(out, entry);
    }
    encode_number(out, outcome->admitted);
    theorems_encode(out, outcome->theorems);
}

bool outcome_decode(Arena *arena, Decoder *in, Outcome *out) {
    *out = (Outcome){.status = (Status)decode_below(in, STATUS_BAD_SETUP + 1), .diags = {.arena = arena}};
    out->summary.arena = arena;
    if (!diags_decode(in, &out->diags) || !diags_decode(in, &out->summary)) {
        return false;
    }
    out->module_count = decode_below(in, UINT32_MAX);
    out->doubtful = decode_below(in, 2);
    for (uint32_t count = decode_count(in); out->modules.count < count && !in->failed;) {
        vec_push(arena, &out->modules, decode_module(arena, in, count));
    }
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        vec_push(arena, &out->audit_entries, decode_audit_entry(arena, in));
    }
    out->admitted = decode_below(in, UINT32_MAX);
    out->theorems = theorems_decode(arena, in);
    return !in->failed;
}
