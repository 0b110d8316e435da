--  Usage: driver KERNEL ROUNDS. Runs the kernel that often on fixed data, and prints a checksum.

with Ada.Command_Line; use Ada.Command_Line;
with Ada.Strings.Fixed;
with Ada.Strings.Maps.Constants;
with Ada.Text_IO;
with GNAT.Regpat;

with Arrays; use Arrays;
with Add_Scaled, Bisect, Count_Words, Dot_Product, Insertion_Sort, Levenshtein, Matrix_Product;
with Occurrences, Quick_Sort, Relax, Reversed, Tally, To_Hex;

procedure Driver is
   package Fixed renames Ada.Strings.Fixed;
   package Maps renames Ada.Strings.Maps;

   type Word is mod 2**32;
   Seed : Word := 1;

   function Random (Last : Positive) return Positive is
   begin
      Seed := Seed * 1_664_525 + 1_013_904_223;
      return Natural (Seed / 256) mod Last + 1;
   end Random;

   Letters  : constant String := "etaoin ";
   Text     : constant String (1 .. 4_000) := (others => Letters (Random (Letters'Length)));
   Result   : String (1 .. 2 * Text'Length) := (others => ' ');
   X        : constant Vector (1 .. 2_000) := (others => Float (Random (100)));
   Y        : Vector := X;
   A, B     : constant Matrix (1 .. 80, 1 .. 80) := (others => (others => Float (Random (10))));
   C        : Matrix := A;
   Samples  : constant Integer_Array (1 .. 2_000) := (others => Random (1_000));
   Values   : Integer_Array := Samples;
   Total    : Long_Float := 0.0;
   Checksum : Long_Float := 0.0;

   procedure Add (Value : Integer) is
   begin
      Total := Total + Long_Float (Value);
   end Add;

   --  Depends on the order of the values.
   procedure Mix (Value : Long_Float) is
   begin
      Checksum := 0.9999 * Checksum + Value;
   end Mix;

   package Kernels is
      type Name is
        (Add_Scaled, Bisect, Count_Words, Dot_Product, Insertion_Sort, Levenshtein, Matrix_Product,
         Occurrences, Quick_Sort, Relax, Reversed, Tally, To_Hex, Index, Translate, Regpat);
   end Kernels;

   Kernel : constant Kernels.Name := Kernels.Name'Value (Argument (1));
begin
   if Kernel in Kernels.Bisect then
      for I in Values'Range loop
         Values (I) := 2 * I;
      end loop;
   end if;

   for Round in 1 .. Natural'Value (Argument (2)) loop
      case Kernel is
         when Kernels.Add_Scaled =>
            Add_Scaled (0.5, X, Y);
         when Kernels.Bisect =>
            Add (Bisect (Values, Random (4_000)));
         when Kernels.Count_Words =>
            Add (Count_Words (Text));
         when Kernels.Dot_Product =>
            Total := Total + Long_Float (Dot_Product (X, Y));
         when Kernels.Insertion_Sort =>
            Values := Samples;
            Insertion_Sort (Values (1 .. 500));
         when Kernels.Levenshtein =>
            Add (Levenshtein (Text (1 .. 200), Text (301 .. 480)));
         when Kernels.Matrix_Product =>
            Matrix_Product (A, B, C);
         when Kernels.Occurrences =>
            Add (Occurrences (Text, "tea"));
         when Kernels.Quick_Sort =>
            Values := Samples;
            Quick_Sort (Values);
         when Kernels.Relax =>
            Relax (A, C);
         when Kernels.Reversed =>
            Result (Text'Range) := Reversed (Text);
         when Kernels.Tally =>
            Tally (Samples, Values (1 .. 1_000));
         when Kernels.To_Hex =>
            Result := To_Hex (Text);
         when Kernels.Index =>
            Add (Fixed.Index (Text, "NATION", Mapping => Maps.Constants.Upper_Case_Map));
            Add (Fixed.Index (Text, Maps.Constants.Decimal_Digit_Set));
            Add (Fixed.Count (Text, Maps.To_Set ("aeiou")));
         when Kernels.Translate =>
            Result (Text'Range) := Fixed.Translate (Text, Maps.Constants.Upper_Case_Map);
         when Kernels.Regpat =>
            Add (GNAT.Regpat.Match ("(t[aeio]+n|n[aeio]*t) +[a-z]*tion ", Text));
      end case;
   end loop;

   for Value of Result loop
      Mix (Long_Float (Character'Pos (Value)));
   end loop;
   for Value of Values loop
      Mix (Long_Float (Value));
   end loop;
   for Value of Y loop
      Mix (Long_Float (Value));
   end loop;
   for Value of C loop
      Mix (Long_Float (Value));
   end loop;
   Ada.Text_IO.Put_Line (Total'Image & Checksum'Image);
end Driver;
