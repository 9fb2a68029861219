#include "support/coq_sentence.h"

bool coq_sentence_next(CoqScanner *scanner, CoqSentence *out) {
    if (scanner->kind == COQ_END) {
        return false;
    }
    const char *start = scanner->text.data;
    coq_scanner_skip_prefixes(scanner);
    coq_scanner_accept(scanner, "Program");
    *out = (CoqSentence){.command = scanner->text};
    if (!coq_scanner_at_sentence_end(scanner)) {
        coq_scanner_advance(scanner);
        out->name = scanner->text;
    }
    while (!coq_scanner_at_sentence_end(scanner)) {
        coq_scanner_advance(scanner);
    }
    out->text = (Bytes){start, (size_t)(scanner->text.data + scanner->text.size - start)};
    coq_scanner_advance(scanner);
    return true;
}

bool coq_sentence_is(const CoqSentence *sentence, const char *command) {
    return bytes_equal(sentence->command, bytes_of(command));
}
