// Generated from the book's chapters by `make tangle`.
#pragma once
#include "runtime.h"
#include "source.h"

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_NUMBER,
    TOKEN_SEMICOLON,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_STAR,
    TOKEN_SLASH,
    TOKEN_PERCENT,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_NAME,
    TOKEN_EQUALS,
    TOKEN_IF,
    TOKEN_THEN,
    TOKEN_ELSE,
    TOKEN_WHILE,
    TOKEN_DO,
    TOKEN_FOR,
    TOKEN_BREAK,
    TOKEN_CONTINUE,
    TOKEN_TRUE,
    TOKEN_FALSE,
    TOKEN_FUNCTION,
    TOKEN_RETURN,
    TOKEN_QUESTION,
    TOKEN_BANG,
    TOKEN_REAL,
    TOKEN_STRING,
    TOKEN_COMMA,
    TOKEN_SAME, // the six comparisons stay together
    TOKEN_DIFFERENT,
    TOKEN_LESS,
    TOKEN_AT_MOST,
    TOKEN_GREATER,
    TOKEN_AT_LEAST,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_AND,
    TOKEN_OR,
    TOKEN_PLUS_EQUALS, // these four stay together
    TOKEN_MINUS_EQUALS,
    TOKEN_STAR_EQUALS,
    TOKEN_SLASH_EQUALS,
    TOKEN_COLON,
    TOKEN_OPEN_SQUARE,
    TOKEN_CLOSE_SQUARE,
    TOKEN_KINDS // how many there are
} TokenKind;

typedef struct Token {
    TokenKind kind;
    int position, length;
    Value value;
} Token;

typedef struct Lexer {
    const Source *source;
    int position;
} Lexer;

// A lexer at the start of the program.
Lexer new_lexer(const Source *source);
// Reads one token. At the end of the text it returns TOKEN_END for ever.
Token next_token(Lexer *lexer);
// Prints each token on a line.
void list_tokens(const Source *source);

// Refuses the character at `at`, which starts no token.
_Noreturn void refuse_character(const Source *source, int at);
