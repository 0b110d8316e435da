--  Ada.Containers: an ordered map with string keys, and a list. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO;
with Ada.Containers.Doubly_Linked_Lists, Ada.Containers.Indefinite_Ordered_Maps;
procedure Main is
   type U64 is mod 2 ** 64;
   package Maps is new Ada.Containers.Indefinite_Ordered_Maps (String, Natural);
   package Lists is new Ada.Containers.Doubly_Linked_Lists (Natural);
   package Sorting is new Lists.Generic_Sorting;
   Seed, Sum : U64 := 1;

   function Random (Limit : Positive) return Natural is
   begin
      Seed := Seed * 6364136223846793005 + 1442695040888963407;
      return Natural (Seed / 2 ** 40) mod Limit;
   end Random;
begin
   for Round in 1 .. Integer'Value (Ada.Command_Line.Argument (1)) loop
      declare
         Stock   : Maps.Map;
         Amounts : Lists.List;
      begin
         for Step in 1 .. 5_000 loop
            declare
               Name  : constant String := "part" & Natural'Image (Random (2_000));
               Place : Maps.Cursor := Stock.Find (Name);
            begin
               if not Maps.Has_Element (Place) then
                  Stock.Insert (Name, Random (1_000));
               elsif Random (4) = 0 then
                  Stock.Delete (Place);
               else
                  Stock.Replace_Element (Place, Maps.Element (Place) + Random (100));
               end if;
            end;
         end loop;
         for Amount of Stock loop
            Amounts.Append (Amount);
         end loop;
         Sorting.Sort (Amounts);
         while not Amounts.Is_Empty loop
            Sum := Sum * 31 + U64 (Amounts.First_Element);
            Amounts.Delete_First;
         end loop;
      end;
   end loop;
   Ada.Text_IO.Put_Line (Sum'Image);
end Main;
