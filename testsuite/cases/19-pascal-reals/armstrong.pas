program Armstrong;
{ Finds the numbers that are the sum of the cubes of their digits. }
var first, last, n, rest, sum, found: integer;

function power(base, exponent: integer): real;
begin
  if base = 0 then power := 0
  else power := exp(exponent * ln(base))
end;

begin
  readln(first, last);
  found := 0;
  for n := first to last do
  begin
    sum := 0;
    rest := n;
    while rest > 0 do
    begin
      sum := sum + trunc(power(rest mod 10, 3));
      rest := rest div 10
    end;
    if sum = n then
    begin
      writeln(n, ' is an Armstrong number');
      found := found + 1
    end
  end;
  writeln(found, ' found between ', first, ' and ', last)
end.
