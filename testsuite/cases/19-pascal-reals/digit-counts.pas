program DigitCounts;
{ Counts the decimal and binary digits of each number, until a zero. }
var n: int64;

function digits(n: int64; base: integer): integer;
var exponent: real;
begin
  exponent := ln(n) / ln(base);
  digits := trunc(exponent) + 1
end;

begin
  writeln('number':16, 'decimal':9, 'binary':8);
  readln(n);
  while n > 0 do
  begin
    writeln(n:16, digits(n, 10):9, digits(n, 2):8);
    readln(n)
  end
end.
