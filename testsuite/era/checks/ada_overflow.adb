--  Ada's overflow checks.
--  { dg-do run }
--  { dg-era-fails 1 "overflow check failed" }

with Ada.Command_Line;

procedure Ada_Overflow is
   Twin : constant Natural := Ada.Command_Line.Argument_Count;

   function Count_Spaces (Text : String) return Integer;
   pragma Machine_Attribute (Count_Spaces, "noipa");
   function Count_Spaces (Text : String) return Integer is
      Count : Integer := 0;
   begin
      for Position in 1 .. Text'Last loop
         if Text (Position) = ' ' then
            Count := Count + 1; --  { dg-era-before 14 check }
         end if;
      end loop;
      return Count;
   end Count_Spaces;

   function Add_Spaces (Text : String; Start : Integer) return Integer;
   pragma Machine_Attribute (Add_Spaces, "noipa");
   function Add_Spaces (Text : String; Start : Integer) return Integer is
      Count : Integer := Start;
   begin
      for Position in 1 .. Text'Last loop
         if Text (Position) = ' ' then
            Count := Count + 1; --  { dg-era kept }
         end if;
      end loop;
      return Count;
   end Add_Spaces;
begin
   if Count_Spaces ("a b c") /= 2
     or Add_Spaces ("a b c", Integer'Last - 2 + Twin) /= Integer'Last
   then
      raise Program_Error;
   end if;
end Ada_Overflow;
