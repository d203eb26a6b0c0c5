// Generated from the book's chapters by `make tangle`.
#include "source.h"
#include "error.h"

void add_text(Source *source, const char *text, size_t count) {
    if (count > (size_t)(MAX_SOURCE - source->length))
        give_up("%s is larger than %d bytes", source->name, MAX_SOURCE);
    int length = source->length + (int)count;
    if (length >= source->capacity) {
        source->capacity = 2 * length + 1;
        source->text = checked(realloc(source->text, source->capacity));
    }
    memcpy(source->text + source->length, text, count);
    source->text[length] = '\0';
    source->length = length;
}

void read_source(Source *source, FILE *file) {
    char block[4096];
    while (file && !feof(file) && !ferror(file))
        add_text(source, block, fread(block, 1, sizeof block, file));
    if (!file || ferror(file)) {
        fprintf(stderr, "%s: error: cannot read the file: %s\n", source->name,
                strerror(errno));
        exit(STATUS_TROUBLE);
    }
}

int character_size(const char *text) {
    int first = (unsigned char)text[0];
    if (first < 0x80) return 1;
    if (first < 0xC2 || first > 0xF4) return 0;
    int size = 2 + (first >= 0xE0) + (first >= 0xF0);
    int low = 0x80, high = 0xBF;
    if (first == 0xE0) low = 0xA0;
    if (first == 0xED) high = 0x9F;
    if (first == 0xF0) low = 0x90;
    if (first == 0xF4) high = 0x8F;
    for (int i = 1; i < size; i++, low = 0x80, high = 0xBF) {
        int byte = (unsigned char)text[i];
        if (byte < low || byte > high) return 0;
    }
    return size;
}

int line_end_size(const char *text) {
    if (text[0] == '\r') return text[1] == '\n' ? 2 : 1;
    return text[0] == '\n';
}

Place locate(const Source *source, Place place, int position) {
    while (place.position < position) {
        const char *text = source->text + place.position;
        int end = line_end_size(text), size = character_size(text);
        if (end) size = end;
        place.position += size ? size : 1;
        place.line += end > 0;
        place.column = end ? 1 : place.column + 1;
    }
    return place;
}

bool at_line_end(const Source *source, int position) {
    return position == source->length || line_end_size(source->text + position);
}

bool is_printable(const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] == 0xC2 && bytes[1] < 0xA0) return false;
    return !iscntrl(bytes[0]) && character_size(text) > 0;
}

bool is_word(const char *text, int length, const char *word) {
    for (int i = 0; i < length; i++)
        if (tolower((unsigned char)text[i]) != word[i]) return false;
    return word[length] == '\0';
}
CARRY_THIS_FILE;
