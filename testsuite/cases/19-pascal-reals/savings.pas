program Savings;
{ Shows a deposit growing by compound interest, at each of several rates. }
var deposit, rate, amount: real; years: integer;
begin
  readln(deposit);
  rate := 0.1;
  while rate <= 0.5 do
  begin
    write(rate * 100:3:0, '%');
    for years := 1 to 4 do
    begin
      amount := deposit * exp(years * ln(1 + round(rate * 10) * 0.1));
      write(trunc(amount):8)
    end;
    writeln('   doubles in ', ln(2) / ln(1 + rate):0:2, ' years');
    rate := rate + 0.1
  end
end.
