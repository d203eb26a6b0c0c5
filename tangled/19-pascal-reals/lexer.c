// Generated from the book's chapters by `make tangle`.
#include "lexer.h"
#include "error.h"

static const struct {
    const char *name, *spelling;
} facts[TOKEN_KINDS] = {
    [TOKEN_END] = {"end", NULL},
    [TOKEN_NEWLINE] = {"newline", NULL},
    [TOKEN_NUMBER] = {"number", NULL},
    [TOKEN_SEMICOLON] = {"semicolon", ";"},
    [TOKEN_PLUS] = {"plus", "+"},
    [TOKEN_MINUS] = {"minus", "-"},
    [TOKEN_STAR] = {"star", "*"},
    [TOKEN_SLASH] = {"slash", "/"},
    [TOKEN_PERCENT] = {"percent", "%"},
    [TOKEN_OPEN] = {"open", "("},
    [TOKEN_CLOSE] = {"close", ")"},
    [TOKEN_NAME] = {"name", NULL},
    [TOKEN_EQUALS] = {"equals", "="},
    [TOKEN_IF] = {"if", "if"},
    [TOKEN_THEN] = {"then", "then"},
    [TOKEN_ELSE] = {"else", "else"},
    [TOKEN_WHILE] = {"while", "while"},
    [TOKEN_DO] = {"do", "do"},
    [TOKEN_FOR] = {"for", "for"},
    [TOKEN_BREAK] = {"break", "break"},
    [TOKEN_CONTINUE] = {"continue", "continue"},
    [TOKEN_TRUE] = {"true", "true"},
    [TOKEN_FALSE] = {"false", "false"},
    [TOKEN_FUNCTION] = {"function", "function"},
    [TOKEN_RETURN] = {"return", "return"},
    [TOKEN_QUESTION] = {"question", "?"},
    [TOKEN_BANG] = {"bang", "!"},
    [TOKEN_REAL] = {"real", NULL},
    [TOKEN_STRING] = {"string", NULL},
    [TOKEN_COMMA] = {"comma", ","},
    [TOKEN_SAME] = {"same", "=="},
    [TOKEN_DIFFERENT] = {"different", "!="},
    [TOKEN_LESS] = {"less", "<"},
    [TOKEN_AT_MOST] = {"at-most", "<="},
    [TOKEN_GREATER] = {"greater", ">"},
    [TOKEN_AT_LEAST] = {"at-least", ">="},
    [TOKEN_OPEN_BRACE] = {"open-brace", "{"},
    [TOKEN_CLOSE_BRACE] = {"close-brace", "}"},
    [TOKEN_AND] = {"and", "&&"},
    [TOKEN_OR] = {"or", "||"},
    [TOKEN_PLUS_EQUALS] = {"plus-equals", "+="},
    [TOKEN_MINUS_EQUALS] = {"minus-equals", "-="},
    [TOKEN_STAR_EQUALS] = {"star-equals", "*="},
    [TOKEN_SLASH_EQUALS] = {"slash-equals", "/="},
    [TOKEN_COLON] = {"colon", ":"},
    [TOKEN_OPEN_SQUARE] = {"open-square", "["},
    [TOKEN_CLOSE_SQUARE] = {"close-square", "]"},
};

static int blank_size(const char *text) {
    if (*text == ' ' || *text == '\t') return 1;
    if (strncmp(text, "\xC2\xA0", 2) == 0) return 2;
    return strncmp(text, "\xE2\x80\xAF", 3) == 0 ? 3 : 0;
}

static void scan_number(const Source *source, Token *token) {
    const char *text = source->text + token->position;
    const char *rest = text + strspn(text, "0123456789");
    bool has_exponent = *rest == 'e' || *rest == 'E';
    int sign = has_exponent && (rest[1] == '+' || rest[1] == '-');
    if ((*rest == '.' || has_exponent) &&
        isdigit((unsigned char)rest[1 + sign])) {
        char *end;
        double real = strtod(text, &end);
        if (isinf(real))
            refuse(source, token->position, "this real is too large");
        *token = (Token){TOKEN_REAL, token->position, (int)(end - text),
                         from_real(real)};
        return;
    }
    token->kind = TOKEN_NUMBER;
    for (; isdigit((unsigned char)text[token->length]); token->length++) {
        int digit = text[token->length] - '0';
        if (token->value > (INT64_MAX - digit) / 10)
            refuse(source, token->position,
                   "this number is too large; the largest is %" PRId64,
                   INT64_MAX);
        token->value = token->value * 10 + digit;
    }
}

static void scan_punctuation(const Source *source, Token *token) {
    const char *text = source->text + token->position;
    for (int kind = 0; kind < TOKEN_KINDS; kind++) {
        const char *spelling = facts[kind].spelling;
        if (!spelling || *spelling != *text) continue;
        int length = (int)strlen(spelling);
        if (length > token->length && strncmp(text, spelling, length) == 0) {
            token->kind = kind;
            token->length = length;
        }
    }
    if (token->length == 0) refuse_character(source, token->position);
}

static void scan_name(const char *text, Token *token) {
    int length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    token->length = length;
    token->kind = TOKEN_NAME;
    for (int kind = 0; kind < TOKEN_KINDS; kind++) {
        const char *spelling = facts[kind].spelling;
        if (spelling && is_word(text, length, spelling)) token->kind = kind;
    }
}

static const struct {
    const char *text, *name, *remedy;
} lookalikes[] = {
    {u8"\u2010", "a hyphen", "type '-'"},
    {u8"\u2011", "a no-break hyphen", "type '-'"},
    {u8"\u2013", "an en dash", "type '-'"},
    {u8"\u2014", "an em dash", "type '-'"},
    {u8"\u2212", "a typeset minus sign", "type '-'"},
    {u8"\u00D7", "a multiplication sign", "type '*'"},
    {u8"\u00F7", "a division sign", "type '/'"},
    {u8"\u2018", "a curly quote", "type a straight one"},
    {u8"\u2019", "a curly quote", "type a straight one"},
    {u8"\u201C", "a curly quote", "type '\"'"},
    {u8"\u201D", "a curly quote", "type '\"'"},
    {u8"\u200B", "a zero-width space", "delete it"},
    {u8"\uFEFF", "a byte-order mark", "delete it"},
    {NULL, NULL, NULL},
};

static void scan_string(const Source *source, Token *token) {
    int at = token->position + 1;
    while (source->text[at] != '"') {
        if (at_line_end(source, at))
            refuse(source, token->position,
                   "this string is not closed; expected '\"' on the same line");
        const char *text = source->text + at;
        if (!character_size(text))
            refuse(source, at, "this string is not UTF-8; save it as UTF-8");
        if (*text == '\\' && (!text[1] || !strchr("nt\"\\", text[1])))
            refuse(source, at, "found an unknown escape, expected one of %s",
                   "\\n \\t \\\" \\\\");
        at += *text == '\\' ? 2 : character_size(text);
    }
    token->kind = TOKEN_STRING;
    token->length = at + 1 - token->position;
}

Lexer new_lexer(const Source *source) {
    return (Lexer){source, source->start};
}

Token next_token(Lexer *lexer) {
    const Source *source = lexer->source;
    while (blank_size(source->text + lexer->position))
        lexer->position += blank_size(source->text + lexer->position);
    if (strncmp(source->text + lexer->position, "//", 2) == 0) {
        while (!at_line_end(source, lexer->position)) lexer->position++;
    }
    const char *text = source->text + lexer->position;
    Token token = {.kind = TOKEN_END, .position = lexer->position};
    if (lexer->position == source->length) return token;
    if (line_end_size(text)) {
        token.kind = TOKEN_NEWLINE;
        token.length = line_end_size(text);
    }
    if (isdigit((unsigned char)*text)) scan_number(source, &token);
    if (isalpha((unsigned char)*text) || *text == '_') scan_name(text, &token);
    if (*text == '"') scan_string(source, &token);
    if (token.length == 0) scan_punctuation(source, &token);
    lexer->position += token.length;
    return token;
}

void refuse_character(const Source *source, int at) {
    const char *text = source->text + at;
    if (!is_printable(text))
        refuse(source, at, "found the byte 0x%02X, expected %s",
               (unsigned char)*text,
               character_size(text) ? "printable text" : "text in UTF-8");
    for (int i = 0; lookalikes[i].text; i++) {
        if (strncmp(text, lookalikes[i].text, strlen(lookalikes[i].text)) == 0)
            refuse(source, at, "found %s (%s); %s", lookalikes[i].name,
                   lookalikes[i].text, lookalikes[i].remedy);
    }
    refuse(source, at, "found '%.*s', which starts no token",
           character_size(text), text);
}

void list_tokens(const Source *source) {
    Lexer lexer = new_lexer(source);
    Place place = FIRST_PLACE;
    for (Token token; (token = next_token(&lexer)).kind != TOKEN_END;) {
        place = locate(source, place, token.position);
        printf("%d:%d %s ", place.line, place.column, facts[token.kind].name);
        if (token.kind == TOKEN_NEWLINE)
            puts("\\n");
        else
            printf("%.*s\n", token.length, source->text + token.position);
    }
}
