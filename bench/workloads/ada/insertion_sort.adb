with Arrays; use Arrays;

procedure Insertion_Sort (Values : in out Integer_Array) is
   Value : Integer;
   J     : Integer;
begin
   for I in Values'First + 1 .. Values'Last loop
      Value := Values (I);
      J := I - 1;
      while J >= Values'First and then Values (J) > Value loop
         Values (J + 1) := Values (J);
         J := J - 1;
      end loop;
      Values (J + 1) := Value;
   end loop;
end Insertion_Sort;
