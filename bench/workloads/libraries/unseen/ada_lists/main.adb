--  Ada.Containers: a linked list that is sorted, and a multiway tree. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO, Ada.Containers.Doubly_Linked_Lists, Ada.Containers.Multiway_Trees;
procedure Main is
   type U64 is mod 2 ** 64;
   package Lists is new Ada.Containers.Doubly_Linked_Lists (Integer);
   package Sorting is new Lists.Generic_Sorting;
   package Trees is new Ada.Containers.Multiway_Trees (Integer);
   Seed, Sum : U64 := 1;
   procedure Add (Position : Trees.Cursor) is
   begin
      Sum := Sum * 31 + U64 (Trees.Element (Position));
   end Add;
begin
   for Round in 1 .. Integer'Value (Ada.Command_Line.Argument (1)) loop
      declare
         List   : Lists.List;
         Tree   : Trees.Tree;
         Parent : Trees.Cursor := Tree.Root;
      begin
         for I in 1 .. 10_000 loop
            Seed := Seed * 6364136223846793005 + 1442695040888963407;
            List.Append (Integer (Seed / 2 ** 40));
         end loop;
         Sorting.Sort (List);
         while not List.Is_Empty loop
            Tree.Append_Child (Parent, List.First_Element);
            if List.First_Element mod 4 = 0 then
               Parent := Trees.Last_Child (Parent);
            elsif List.First_Element mod 3 = 0 and not Trees.Is_Root (Parent) then
               Parent := Trees.Parent (Parent);
            end if;
            List.Delete_First;
         end loop;
         Tree.Iterate (Add'Access);
      end;
   end loop;
   Ada.Text_IO.Put_Line (Sum'Image);
end Main;
