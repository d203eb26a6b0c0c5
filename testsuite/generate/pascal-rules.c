// The patterns. They keep to programs whose meaning is beyond doubt:
//
// - An integer stays within five digits, so nothing overflows. I is a wider
//   sum, N is never zero, and 1 to 4 are indices within their bounds.
// - `abs` makes a length or a code signed. Free Pascal keeps a sum or product
//   of two of them unsigned, and it would overflow on going below zero.
// - A real is a double (r), a single (G) or an extended (X). Q and Y are the
//   other operands of a double and an extended. `tame` keeps a real finite.
// - Only a double is written with no width, as the others' layouts differ.
// - A stored string is cut short, so that no sum of strings reaches 255 bytes.
// - `str` puts no real in a short string, which Free Pascal would overrun.
#include "pascal.h"

const char pascal_prelude[] =
    "program Sample;\n"
    "const\n  lo = $K - 6; hi = lo + 4; top = $K; half = 0.5;\n"
    "type\n"
    "  Brief = string[7];\n"
    "  Row = array[lo..hi] of integer;\n"
    "  Grid = array[top..top + 2, -1..0] of real;\n"
    "  Tally = array['a'..'e'] of boolean;\n"
    "  Entry = record\n"
    "    mark: char; n: integer; flag: boolean; x: real; name: Brief;\n"
    "    marks: Row\n"
    "  end;\n"
    "  Shelf = array[1..3] of Entry;\n\n"
    "function tame(x: real): real;\nbegin\n"
    "  while abs(x) > 1000 do x := x / 64;\n"
    "  if abs(x) * 1000 < 1 then tame := 0 else tame := x\nend;\n\n"
    "function letter(const s: string; i: integer): char;\nbegin\n"
    "  if s = '' then exit('-');\n"
    "  result := s[1 + abs(i) mod length(s)]\nend;\n\n"
    "function noisy(n: integer): boolean;\nbegin\n"
    "  write('<', n, '>');\n  noisy := odd(n)\nend;\n\n"
    "function loud(n: integer): integer;\nbegin\n"
    "  write('(', n, ')');\n  loud := n\nend;\n\n"
    "procedure three(a: integer; x: real; b: integer);\nbegin\n"
    "  writeln(a, x:12:3, ' ', b)\nend;\n\n"
    "procedure swap(var a, b: integer);\nvar t: integer;\nbegin\n"
    "  t := a; a := b; b := t\nend;\n\n"
    "procedure show(e: Entry);\nvar k: integer;\nbegin\n"
    "  with e do begin\n"
    "    write(mark, n:7, flag:6, x:12:4, name:8);\n"
    "    for k := lo to hi do write(' ', marks[k])\n"
    "  end;\n  writeln\nend;\n\n";

const Rule pascal_rules[] = {
    {'K', LEAF, 1, "%d"},
    {'1', LEAF, 1, "lo"},
    {'1', LEAF, 1, "hi"},
    {'1', LEAF, 1, "lo + 2"},
    {'1', BRANCH, 4, "lo + abs($i) mod 5"},
    {'2', LEAF, 1, "top, 0"},
    {'2', LEAF, 1, "top + 2][-1"},
    {'2', BRANCH, 3, "top + abs($i) mod 3, -ord($b)"},
    {'3', LEAF, 1, "'a'"},
    {'3', LEAF, 1, "'e'"},
    {'3', BRANCH, 3, "chr(97 + abs($i) mod 5)"},
    {'4', LEAF, 1, "1"},
    {'4', LEAF, 1, "3"},
    {'4', BRANCH, 3, "2 + $i mod 2"},

    {'i', LEAF, 10, "&i"},
    {'i', LEAF, 3, "%d"},
    {'i', LEAF, 1, "%d%d%d"},
    {'i', LEAF, 1, "(-%d%d)"},
    {'i', BRANCH, 8, "(($I) mod 10007)"},
    {'i', BRANCH, 2, "($i div $N)"},
    {'i', BRANCH, 2, "($i mod $N)"},
    {'i', BRANCH, 1, "(($l) mod 997)"},
    {'i', BRANCH, 1, "abs($i)"},
    {'i', BRANCH, 1, "abs(length($s))"},
    {'i', BRANCH, 1, "pos($s, &s)"},
    {'i', BRANCH, 1, "pos($c, &s)"},
    {'i', BRANCH, 1, "abs(ord($c))"},
    {'i', BRANCH, 1, "trunc(tame($r))"},
    {'i', BRANCH, 1, "round(tame($r))"},
    {'i', BRANCH, 1, "trunc(arctan($X) * 1000)"},
    {'i', BRANCH, 1, "trunc($i mod 101 * %d.%d1)"},
    {'i', BRANCH, 1, "round($i * 0.%d5)"},
    {'i', BRANCH, 6, "?i"},
    {'I', LEAF, 3, "$i + $i"},
    {'I', LEAF, 2, "$i - $i * $i"},
    {'I', LEAF, 1, "-$i - $i - $i"},
    {'I', LEAF, 1, "$i * $i * $i div $N"},
    {'I', LEAF, 1, "sqr($i) + succ(&i) - pred(&i)"},
    {'I', LEAF, 1, "maxint + &i"},
    {'N', LEAF, 2, "1%d"},
    {'N', LEAF, 1, "2"},
    {'N', LEAF, 1, "8"},
    {'N', LEAF, 1, "(-3)"},
    {'N', BRANCH, 3, "(abs($i) + 1)"},
    {'N', BRANCH, 1, "(2 * $i - 1)"},
    {'l', LEAF, 2, "&l"},
    {'l', BRANCH, 1, "$I"},
    {'l', BRANCH, 2, "(&l * $i + $i) mod 1000000000039"},
    {'l', BRANCH, 1, "&l div $N - 5000000000"},
    {'l', BRANCH, 2, "?l"},

    {'r', LEAF, 8, "&r"},
    {'r', LEAF, 1, "(&i / 7)"},
    {'r', BRANCH, 2, "($r + $Q)"},
    {'r', BRANCH, 2, "($Q - $r)"},
    {'r', BRANCH, 2, "($r * $Q + $Q)"},
    {'r', BRANCH, 2, "($Q / (abs($r) + 1))"},
    {'r', BRANCH, 1, "($r / $N)"},
    {'r', BRANCH, 1, "sqrt(abs($r))"},
    {'r', BRANCH, 1, "sqr($r)"},
    {'r', BRANCH, 1, "(-$r)"},
    {'r', BRANCH, 4, "tame($X)"},
    {'r', BRANCH, 1, "tame($G)"},
    {'r', BRANCH, 3, "?r"},
    {'Q', LEAF, 4, "$r"},
    {'Q', LEAF, 1, "$i"},
    {'Q', LEAF, 1, "%d.25"},
    {'Q', LEAF, 1, "half"},
    {'G', LEAF, 2, "(&i * %d.5)"},
    {'G', LEAF, 2, "(&i / 1%d.0)"},
    {'G', BRANCH, 1, "($G - $G)"},
    {'G', BRANCH, 1, "($i / (abs($G) + 1))"},
    {'G', BRANCH, 1, "sqrt(abs($G))"},
    {'X', LEAF, 3, "%d.%d1"},
    {'X', LEAF, 1, "pi"},
    {'X', LEAF, 3, "(&r * 0.%d3)"},
    {'X', LEAF, 1, "sqrt(abs(&i))"},
    {'X', BRANCH, 2, "($X + $Y)"},
    {'X', BRANCH, 2, "($Y - $X)"},
    {'X', BRANCH, 2, "($X * $Y)"},
    {'X', BRANCH, 2, "($Y / (abs($X) + 1))"},
    {'X', BRANCH, 1, "($X / $N)"},
    {'X', BRANCH, 1, "(-$X)"},
    {'X', BRANCH, 1, "sqr($X)"},
    {'X', BRANCH, 1, "sqrt(abs($X))"},
    {'X', BRANCH, 1, "sin(tame($Y))"},
    {'X', BRANCH, 1, "cos(&r * 0.%d7)"},
    {'X', BRANCH, 1, "arctan($Y)"},
    {'X', BRANCH, 1, "ln(abs($Y) + 1)"},
    {'X', BRANCH, 1, "exp(tame($Y) / 100)"},
    {'Y', LEAF, 3, "$X"},
    {'Y', LEAF, 3, "$Q"},
    {'Y', LEAF, 1, "$G"},
    {'Y', LEAF, 1, "&l"},

    {'b', LEAF, 3, "&b"},
    {'b', LEAF, 3, "(&i $C $i)"},
    {'b', BRANCH, 1, "true"},
    {'b', BRANCH, 1, "false"},
    {'b', BRANCH, 4, "($I $C $i)"},
    {'b', BRANCH, 3, "($r $C $Q)"},
    {'b', BRANCH, 2, "($X $C $Y)"},
    {'b', BRANCH, 1, "(&i / 10 $C &i * 0.1)"},
    {'b', BRANCH, 2, "(&s $C $s)"},
    {'b', BRANCH, 2, "($c $C $c)"},
    {'b', BRANCH, 1, "($b $C $b)"},
    {'b', BRANCH, 2, "($b and $b)"},
    {'b', BRANCH, 2, "($b or $b and not $b)"},
    {'b', BRANCH, 1, "(not $b)"},
    {'b', BRANCH, 1, "odd($i)"},
    {'b', BRANCH, 3, "?b"},
    {'C', LEAF, 1, "="},
    {'C', LEAF, 1, "<>"},
    {'C', LEAF, 1, "<"},
    {'C', LEAF, 1, "<="},
    {'C', LEAF, 1, ">"},
    {'C', LEAF, 1, ">="},

    {'c', LEAF, 3, "&c"},
    {'c', LEAF, 2, "'%a'"},
    {'c', LEAF, 1, "#6%d"},
    {'c', BRANCH, 2, "chr(32 + abs($i) mod 95)"},
    {'c', BRANCH, 1, "succ(chr(80 + $i mod 40))"},
    {'c', BRANCH, 1, "upcase($c)"},
    {'c', BRANCH, 1, "lowercase($c)"},
    {'c', BRANCH, 2, "letter($s, $i)"},
    {'c', BRANCH, 2, "?c"},
    {'s', LEAF, 6, "&s"},
    {'s', LEAF, 3, "&h"},
    {'s', LEAF, 2, "'%a%a%a'"},
    {'s', LEAF, 1, "'%a''s %d'"},
    {'s', LEAF, 1, "''"},
    {'s', BRANCH, 4, "(&s + $s)"},
    {'s', BRANCH, 2, "($c + &h)"},
    {'s', BRANCH, 1, "concat($s, $c, &h)"},
    {'s', BRANCH, 3, "copy(&s + $s, $i mod 7, $i mod 12)"},
    {'s', BRANCH, 1, "upcase(&s)"},
    {'s', BRANCH, 1, "lowercase(&h)"},
    {'s', BRANCH, 4, "?s"},
    {'h', LEAF, 1, "&h"},
    {'w', LEAF, 2, "&w"},
    {'w', BRANCH, 1, "?w"},
    {'g', LEAF, 1, "&g"},
    {'t', LEAF, 1, "&t"},
    {'e', LEAF, 2, "&e"},
    {'e', BRANCH, 1, "?e"},
    {'f', LEAF, 1, "&f"},

    // What `write` takes.
    {'F', LEAF, 2, "$I"},
    {'F', LEAF, 2, "$i:%d"},
    {'F', LEAF, 1, "$l:$i mod 20"},
    {'F', LEAF, 3, "$r:%d:%d"},
    {'F', LEAF, 1, "$r:1%d:abs($i) mod 18"},
    {'F', LEAF, 1, "$r:1%d"},
    {'F', LEAF, 1, "&r"},
    {'F', LEAF, 2, "$X:%d:%d"},
    {'F', LEAF, 2, "$X:2%d"},
    {'F', LEAF, 1, "$G:0:%d"},
    {'F', LEAF, 1, "$G:1%d"},
    {'F', LEAF, 1, "$b:%d"},
    {'F', LEAF, 1, "$c:%d"},
    {'F', LEAF, 2, "$s"},
    {'F', LEAF, 1, "$s:1%d"},

    // Statements, and L for a list of them.
    {'L', LEAF, 1, "$S"},
    {'L', LEAF, 2, "$S;\n$S"},
    {'L', LEAF, 1, "$S;\n$S;\n$S;"},
    {'S', LEAF, 8, "@i := %vi"},
    {'S', LEAF, 2, "@l := %vl"},
    {'S', LEAF, 5, "@r := %vr"},
    {'S', LEAF, 3, "@b := %vb"},
    {'S', LEAF, 2, "@c := %vc"},
    {'S', LEAF, 4, "@s := %vs"},
    {'S', LEAF, 2, "@h := &s + %vs"},
    {'S', LEAF, 2, "@w := %vw"},
    {'S', LEAF, 1, "@g := &g"},
    {'S', LEAF, 1, "@t := &t"},
    {'S', LEAF, 2, "@e := %ve"},
    {'S', LEAF, 1, "@f := &f"},
    {'S', LEAF, 1, "@r := $i"},
    {'S', LEAF, 1, "@s := $c"},
    {'S', LEAF, 1, "inc(@i)"},
    {'S', LEAF, 1, "dec(@i, %d)"},
    {'S', LEAF, 1, "@i += %d"},
    {'S', LEAF, 1, "@r -= half"},
    {'S', LEAF, 1, "begin ^i *= $i; ~ := ~ mod 9973 end"},
    {'S', LEAF, 2, "swap(@i, @i)"},
    {'S', LEAF, 1, "delete(@s, $i mod 9, $i mod 5)"},
    {'S', LEAF, 1, "insert(&s, @h, $i mod 9)"},
    {'S', LEAF, 1, "begin insert($c, ^s, $i mod 9); delete(~, 21, 9) end"},
    {'S', LEAF, 1, "begin if ^s <> '' then ~[length(~)] := $c end"},
    {'S', LEAF, 1, "str($i:%d, @s)"},
    {'S', LEAF, 1, "str(&r:0:%d, @s)"},
    {'S', LEAF, 1, "begin str($i, ^s); val(~, @i) end"},
    {'S', LEAF, 4, "%j"},
    {'S', EFFECT, 10, "writeln(%F, ' ', %F)"},
    {'S', EFFECT, 2, "write(%F, '|')"},
    {'S', EFFECT, 2, "show(&e)"},
    {'S', EFFECT, 2, "read(@i)"},
    {'S', EFFECT, 1, "readln(@r, @l)"},
    {'S', EFFECT, 1, "begin if &b and noisy($i) or noisy($i) then writeln end"},
    {'S', EFFECT, 1, "three(loud(&i), loud(&i + 1) / 7, loud(-&i))"},
    {'S', EFFECT, 10, "?p"},
    {'S', BRANCH, 6, "if %vb then begin{$L}end"},
    {'S', BRANCH, 6, "if %vb then begin{$L}end else $S"},
    {'S', BRANCH, 6, "%(for %k := $i mod 2 to $i mod 4 do begin{%[$L%]}end%)"},
    {'S', BRANCH, 3, "%(for %k := 2 downto $i mod 3 do %[$S%]%)"},
    {'S', BRANCH, 3,
     "%(begin{%k := 0;\nwhile (%k < 3) and $b do begin{inc(%k);\n"
     "%[$L%]}end}end%)"},
    {'S', BRANCH, 3,
     "%(begin{%k := 4;\nrepeat{%k -= 1;\n%[$L%]}until (%k = 0) or $b}end%)"},
    {'S', BRANCH, 3,
     "case $i mod 7 of{-6..-3, 5: $S;\n0: $S;\n1, 2: ;}else{$L}end"},
    {'S', BRANCH, 2, "case $c of{'a'..'m', 'Z': $S;\n'0'..'9': $S}end"},
    {'S', BRANCH, 4, "with @e do begin{%w}end"},
    {0, LEAF, 0, NULL},
};
