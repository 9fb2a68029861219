/* The stand-in for coqc of random_changes.py, which starts it 300,000 times: too often for a script.
 *
 * Its `.vo` is a checksum of the text, and of the libraries and scripts that it names, so a stale one shows.
 * It fails if one is missing, or on a line that says `Broken`. A file `X.needs` beside `X.vo` names a library
 * that it requires in turn. */
#include <inttypes.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int argument_count;
    char **arguments;
    uint64_t sum;
} Compilation;

static bool add_file(Compilation *compilation, const char *path) {
    static const uint64_t fnv_prime = 0x100000001B3;
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    for (int byte; (byte = getc(file)) != EOF;) {
        compilation->sum = (compilation->sum ^ (uint64_t)byte) * fnv_prime;
    }
    return fclose(file) == 0;
}

/* The last mapping that has it wins. `name` is overwritten. */
static bool add_library(Compilation *compilation, char *name) {
    for (char *dot; (dot = strchr(name, '.'));) {
        *dot = '/';
    }
    for (int i = compilation->argument_count - 1; i > 1; i--) {
        const char *flag = compilation->arguments[i - 1];
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s.vo", compilation->arguments[i], name);
        if ((strcmp(flag, "-Q") != 0 && strcmp(flag, "-R") != 0) || !add_file(compilation, path)) {
            continue;
        }
        snprintf(path, sizeof path, "%s/%s.needs", compilation->arguments[i], name);
        FILE *needs = fopen(path, "r");
        bool found = !needs || (fgets(path, sizeof path, needs) && add_library(compilation, path));
        return (!needs || fclose(needs) == 0) && found;
    }
    return false;
}

/* `line` is overwritten. */
static bool take_line(Compilation *compilation, char *line) {
    char *end = strrchr(line, '.');
    if (strstr(line, "Broken")) {
        return false;
    }
    if (!end || strstr(line, " Coq.")) {
        return true;
    }
    *end = '\0';
    char *rest;
    const char *first = strtok_r(line, " \"", &rest);
    bool ok = true;
    for (char *word; ok && first && (word = strtok_r(NULL, " \"", &rest));) {
        if (strcmp(first, "Load") == 0) {
            ok = add_file(compilation, word);
        } else if (strcmp(first, "Require") == 0 && strcmp(word, "Import") != 0 &&
                   strcmp(word, "Export") != 0) {
            ok = add_library(compilation, word);
        }
    }
    return ok;
}

int main(int argc, char **argv) {
    const char *source = argv[argc - 1];
    const char *library = getenv("COQLIB");
    if (*source == '-') {
        return puts(library && strcmp(source, "-print-version") != 0 ? library : "8.16.1 fake") < 0;
    }
    Compilation compilation = {argc, argv, 1};
    FILE *text = add_file(&compilation, source) ? fopen(source, "r") : NULL;
    if (!text) {
        return EXIT_FAILURE;
    }
    char line[PATH_MAX];
    unsigned number = 0;
    bool ok = true;
    while (ok && fgets(line, sizeof line, text)) {
        number++;
        ok = take_line(&compilation, line);
    }
    fclose(text);
    if (!ok) {
        fprintf(stderr, "File \"./%s\", line %u, characters 0-1:\nError: This line fails.\n", source, number);
        return EXIT_FAILURE;
    }
    snprintf(line, sizeof line, "%so", source);
    FILE *object = fopen(line, "w");
    if (object) {
        fprintf(object, "%s %016" PRIx64 "\n", source, compilation.sum);
    }
    return object && fclose(object) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
