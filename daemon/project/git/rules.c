#include "daemon/project/git/rules.h"

#include "daemon/project/git/settings.h"
#include "daemon/project/git/wildcard.h"
#include "support/path.h"

#include <string.h>
#include <strings.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    const char *pattern;
    size_t plain_length; /* Before its first wildcard. */
    bool negated, folders_only;
    bool anchored; /* It is for the path from its file's folder, and not for a name at any depth. */
} Rule;

struct RuleFile {
    const RuleFile *outer;
    size_t folder_length;
    VEC(Rule) rules;
};

/* Without its line end, and the final spaces that no backslash keeps. */
static size_t trimmed_length(const char *line) {
    size_t length = strcspn(line, "\n");
    length -= length && line[length - 1] == '\r';
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (line[i] != ' ') {
            i += line[i] == '\\' && i + 1 < length;
            kept = i + 1;
        }
    }
    return kept;
}

static Rule parse_rule(Arena *arena, const char *line, size_t length) {
    Rule rule = {.negated = *line == '!', .folders_only = line[length - 1] == '/'};
    const char *pattern =
        arena_substring(arena, line + rule.negated, length - rule.negated - rule.folders_only);
    rule.anchored = strchr(pattern, '/');
    rule.pattern = pattern + (*pattern == '/');
    rule.plain_length = strcspn(rule.pattern, "*?[\\");
    return rule;
}

static void add_file(Arena *arena, Disk *disk, GitRules *rules, File *file) {
    Bytes text;
    if (disk_kind(disk, file) != FILE_REGULAR || !disk_read(disk, file, arena, &text)) {
        return;
    }
    RuleFile *added = NEW(arena, RuleFile, .outer = rules->files, .folder_length = strlen(rules->folder));
    const char *end = text.data + text.size;
    const char *line =
        text.data + (text_starts_with(text.data, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0);
    while (line < end) {
        size_t length = trimmed_length(line);
        if (length && *line != '#') {
            vec_push(arena, &added->rules, parse_rule(arena, line, length));
        }
        const char *line_end = memchr(line, '\n', (size_t)(end - line));
        line = line_end ? line_end + 1 : end;
    }
    if (added->rules.count) {
        rules->files = added;
        rules->digest =
            digest_mix(digest_mix_number(digest_mix_text(rules->digest, rules->folder), rules->ignore_case),
                       disk_digest(disk, file));
    }
}

GitRules git_rules_open(Arena *arena, Disk *disk, const GitPlace *place) {
    GitSettings settings = git_settings_read(arena, disk, place);
    GitRules rules = {.folder = "", .ignore_case = settings.ignore_case};
    if (settings.excludes_file) {
        add_file(arena, disk, &rules, disk_file(disk, settings.excludes_file));
    }
    add_file(arena, disk, &rules, disk_file(disk, path_join(arena, place->common, "info/exclude")));
    return rules;
}

GitRules git_rules_enter(Arena *arena, const GitRules *outer, const char *name) {
    GitRules inner = *outer;
    inner.folder = ARENA_JOIN(arena, outer->folder, name, "/");
    inner.all_match = git_rules_match(arena, outer, name, true);
    inner.digest = inner.files ? digest_mix_text(outer->digest, name) : outer->digest;
    return inner;
}

void git_rules_add(Arena *arena, Disk *disk, GitRules *rules, File *file) {
    if (disk_kind(disk, file) == FILE_REGULAR && !file->link) { /* Git follows no link in a work tree. */
        add_file(arena, disk, rules, file);
    }
}

GitRules git_rules_around(Arena *arena, Disk *disk, const GitPlace *place, GitRules top, const char *path) {
    for (GitRules rules = top;; path += strcspn(path, "/") + 1) {
        const char *file = path_join(arena, place->work_tree, ARENA_JOIN(arena, rules.folder, ".gitignore"));
        git_rules_add(arena, disk, &rules, disk_file(disk, file));
        if (!strchr(path, '/')) {
            return rules;
        }
        rules = git_rules_enter(arena, &rules, arena_substring(arena, path, strcspn(path, "/")));
    }
}

/* As in git, the wildcards are matched apart from the plain start, so a `**` just after it spans folders. */
static bool rule_matches(const Rule *rule, const char *text, bool ignore_case) {
    size_t plain = rule->plain_length;
    return (ignore_case ? strncasecmp : strncmp)(rule->pattern, text, plain) == 0 &&
           wildcard_matches(rule->pattern + plain, text + plain, ignore_case);
}

bool git_rules_match(Arena *arena, const GitRules *rules, const char *name, bool is_folder) {
    if (rules->all_match || !rules->files) {
        return rules->all_match;
    }
    const char *path = ARENA_JOIN(arena, rules->folder, name);
    for (const RuleFile *file = rules->files; file; file = file->outer) {
        EACH_REVERSED (rule, file->rules) {
            if ((is_folder || !rule->folders_only) &&
                rule_matches(rule, rule->anchored ? path + file->folder_length : name, rules->ignore_case)) {
                return !rule->negated;
            }
        }
    }
    return false;
}
