// Generated from the book's chapters by `make tangle`.
#include "source.h"

static void add_character(Source *source, uint32_t code) {
    static const unsigned char first[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    int size = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    char bytes[4];
    for (int i = size - 1; i > 0; i--, code /= 64)
        bytes[i] = (char)(0x80 + code % 64);
    bytes[0] = (char)(first[size] + code);
    add_text(source, bytes, size);
}

static uint32_t unit_at(const Source *source, int position) {
    const unsigned char *bytes = (const unsigned char *)source->text;
    int high = bytes[0] == 0xFF; // which byte of a unit is the high one
    return 256U * bytes[position + high] + bytes[position + 1 - high];
}

static void decode_utf16(Source *source) {
    Source saved = *source;
    *source = (Source){.name = saved.name};
    for (int i = 0; i + 1 < saved.length; i += 2) {
        uint32_t code = unit_at(&saved, i);
        uint32_t next = i + 3 < saved.length ? unit_at(&saved, i + 2) : 0;
        if (code / 1024 == 0xD800 / 1024 && next / 1024 == 0xDC00 / 1024) {
            code = 0x10000 + code % 1024 * 1024 + next % 1024;
            i += 2;
        }
        add_character(source, code);
    }
    if (saved.length % 2) add_text(source, "\xFF", 1);
    free(saved.text);
}

void decode_source(Source *source) {
    if (strncmp(source->text, "\xFF\xFE", 2) == 0 ||
        strncmp(source->text, "\xFE\xFF", 2) == 0)
        decode_utf16(source);
    if (strncmp(source->text, "\xEF\xBB\xBF", 3) == 0) {
        source->length -= 3;
        memmove(source->text, source->text + 3, source->length + 1);
    }
    if (strncmp(source->text, "#!", 2) == 0) {
        while (!at_line_end(source, source->start)) source->start++;
    }
}
