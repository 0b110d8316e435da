with Arrays; use Arrays;

procedure Matrix_Product (A, B : Matrix; Product : out Matrix) is
   Sum : Float;
begin
   for I in A'Range (1) loop
      for J in B'Range (2) loop
         Sum := 0.0;
         for K in A'Range (2) loop
            Sum := Sum + A (I, K) * B (K, J);
         end loop;
         Product (I, J) := Sum;
      end loop;
   end loop;
end Matrix_Product;
