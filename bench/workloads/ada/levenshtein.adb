function Levenshtein (A, B : String) return Natural is
   D    : array (0 .. A'Length, 0 .. B'Length) of Natural;
   Cost : Natural;
begin
   for I in D'Range (1) loop
      D (I, 0) := I;
   end loop;
   for J in D'Range (2) loop
      D (0, J) := J;
   end loop;
   for I in 1 .. A'Length loop
      for J in 1 .. B'Length loop
         Cost := (if A (A'First + I - 1) = B (B'First + J - 1) then 0 else 1);
         D (I, J) :=
           Natural'Min (D (I - 1, J - 1) + Cost, Natural'Min (D (I - 1, J), D (I, J - 1)) + 1);
      end loop;
   end loop;
   return D (A'Length, B'Length);
end Levenshtein;
