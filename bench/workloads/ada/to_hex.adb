function To_Hex (Data : String) return String is
   Digit  : constant String := "0123456789abcdef";
   Result : String (1 .. 2 * Data'Length);
   Next   : Positive := 1;
begin
   for C of Data loop
      Result (Next) := Digit (Character'Pos (C) / 16 + 1);
      Result (Next + 1) := Digit (Character'Pos (C) mod 16 + 1);
      Next := Next + 2;
   end loop;
   return Result;
end To_Hex;
