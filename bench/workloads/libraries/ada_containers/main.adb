--  Ada.Containers: vector append, sort and index; hashed map; ordered set. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO;
with Ada.Containers.Vectors, Ada.Containers.Hashed_Maps, Ada.Containers.Ordered_Sets;
procedure Main is
   use Ada.Containers;
   type U64 is mod 2 ** 64;
   function Hash (K : Integer) return Hash_Type is (Hash_Type'Mod (K));
   package V is new Vectors (Positive, Integer);
   package Sorting is new V.Generic_Sorting;
   package M is new Hashed_Maps (Integer, Integer, Hash, "=");
   package S is new Ordered_Sets (Integer);
   Seed, Sum : U64 := 1;
begin
   for R in 1 .. Integer'Value (Ada.Command_Line.Argument (1)) loop
      declare
         A : V.Vector; H : M.Map; T : S.Set; C : M.Cursor; New_Key : Boolean;
      begin
         for I in 1 .. 10_000 loop
            Seed := Seed * 6364136223846793005 + 1442695040888963407;
            A.Append (Integer (Seed / 2 ** 40 mod 4000));
         end loop;
         for I in A.First_Index .. A.Last_Index loop
            H.Insert (A.Element (I), 1, C, New_Key);
            if not New_Key then H.Replace_Element (C, M.Element (C) + 1); end if;
            T.Include (A.Element (I));
         end loop;
         Sorting.Sort (A);
         for I in A.First_Index .. A.Last_Index loop
            Sum := Sum * 31 + U64 (H.Element (A.Element (I)));
         end loop;
         Sum := Sum + U64 (T.Length);
      end;
   end loop;
   Ada.Text_IO.Put_Line (Sum'Image);
end Main;
