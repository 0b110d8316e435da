with Arrays; use Arrays;

function Dot_Product (X, Y : Vector) return Float is
   Sum : Float := 0.0;
begin
   for I in X'Range loop
      Sum := Sum + X (I) * Y (I - X'First + Y'First);
   end loop;
   return Sum;
end Dot_Product;
