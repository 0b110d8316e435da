--  Ada.Numerics: products, an inverse, and the eigenvalues of a matrix. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO;
with Ada.Numerics.Generic_Real_Arrays;
procedure Main is
   package Arrays is new Ada.Numerics.Generic_Real_Arrays (Long_Float);
   use Arrays;
   Rounds : constant Natural := Natural'Value (Ada.Command_Line.Argument (1));
   --  From the arguments, so that the compiler does not know the bounds.
   Size   : constant Positive := Positive'Value (Ada.Command_Line.Argument (2));
   A      : Real_Matrix (1 .. Size, 1 .. Size);
   B      : Real_Vector (1 .. Size);
   Sum    : Long_Float := 0.0;
begin
   for I in A'Range (1) loop
      B (I) := Long_Float (I mod 7);
      for J in A'Range (2) loop
         A (I, J) := Long_Float ((I * I + 3 * I * J + 7 * J) mod 101) / 101.0;
      end loop;
   end loop;
   for Round in 1 .. Rounds loop
      declare
         Normal : constant Real_Matrix := Transpose (A) * A + Unit_Matrix (Size);
      begin
         Sum := Sum + abs Solve (Normal, B) + abs (Inverse (Normal) * B) + Eigenvalues (Normal) (1);
      end;
   end loop;
   Ada.Text_IO.Put_Line (Sum'Image);
end Main;
