--  Ada's index checks.
--  { dg-do run }
--  { dg-era-fails 1 "index check failed" }

with Ada.Command_Line;

procedure Ada_Index is
   Twin : constant Natural := Ada.Command_Line.Argument_Count;

   function Is_Palindrome (Text : String) return Boolean;
   pragma Machine_Attribute (Is_Palindrome, "noipa");
   function Is_Palindrome (Text : String) return Boolean is
      Left  : Integer := Text'First;
      Right : Integer := Text'Last;
      Front : Character;
   begin
      while Left < Right loop
         Front := Text (Left); --  { dg-era check }
         if Front /= Text (Right) then
            return False;
         end if;
         Left := Left + 1;
         Right := Right - 1;
      end loop;
      return True;
   end Is_Palindrome;

   function Skip_Spaces (Text : String) return Integer;
   pragma Machine_Attribute (Skip_Spaces, "noipa");
   function Skip_Spaces (Text : String) return Integer is
      Position : Integer := Text'First;
   begin
      while Text (Position) = ' ' loop --  { dg-era kept }
         Position := Position + 1;
      end loop;
      return Position;
   end Skip_Spaces;
begin
   if not Is_Palindrome ("level") or Is_Palindrome ("lever")
     or Skip_Spaces (if Twin = 0 then "  x" else "   ") /= 3
   then
      raise Program_Error;
   end if;
end Ada_Index;
