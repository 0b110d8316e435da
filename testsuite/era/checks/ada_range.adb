--  Ada's range checks.
--  { dg-do run }
--  { dg-era-fails 1 "range check failed" }

with Ada.Command_Line;

procedure Ada_Range is
   Twin : constant Natural := Ada.Command_Line.Argument_Count;

   subtype Percent is Integer range 0 .. 100;

   function Rest (Done, Goal, Limit : Integer) return Percent;
   pragma Machine_Attribute (Rest, "noipa");
   function Rest (Done, Goal, Limit : Integer) return Percent is
   begin
      if Done < 0 or else Done > Goal or else Goal > Limit or else Limit > 100 then
         return 0;
      end if;
      return Goal - Done; --  { dg-era check }
   end Rest;

   function Rest_Or_Excess (Done, Goal : Integer) return Percent;
   pragma Machine_Attribute (Rest_Or_Excess, "noipa");
   function Rest_Or_Excess (Done, Goal : Integer) return Percent is
   begin
      if Done < 0 or else Goal < 0 or else Goal > 100 then
         return 0;
      end if;
      return Goal - Done; --  { dg-era kept }
   end Rest_Or_Excess;
begin
   if Rest (30, 100, 100) /= 70 or Rest_Or_Excess (50 + Twin, 50) /= 0 then
      raise Program_Error;
   end if;
end Ada_Range;
