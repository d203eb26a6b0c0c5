program Till;
{ Prints a receipt, with tax on each line, and the change in whole pence. }
const tax = 0.175; discount = 0.1;
var lines, i, count: integer; price, net, total, paid: real;
begin
  readln(lines);
  total := 0;
  writeln('count':5, 'price':8, 'tax':8, 'to pay':8, 'pence off':10);
  for i := 1 to lines do
  begin
    readln(count, price);
    net := count * price;
    writeln(count:5, price:8:2, net * tax:8:2, net * (1 + tax):8:2,
            trunc(net * discount * 100):10);
    if price = 0.7 then writeln('  (on offer)');
    total := total + net * (1 + tax - discount)
  end;
  readln(paid);
  writeln('Total ', total:0:2);
  writeln('Change ', round((paid - total) * 100), ' pence')
end.
