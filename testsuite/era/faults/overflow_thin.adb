-- Converting a null thin pointer to a fat one is legal, so Is_Empty (null) must be True.
--  { dg-do run }
--  { dg-options "-O2" }
with Ada.Command_Line;
procedure Overflow_Thin is
   type Fat is access all String;
   type Slim is access all String;
   for Slim'Size use Standard'Address_Size;
   Last : Fat;
   pragma Volatile (Last);
   procedure Keep (P : Fat);
   pragma Machine_Attribute (Keep, "noipa");
   procedure Keep (P : Fat) is
   begin
      Last := P;
   end Keep;
   function Is_Empty (P : Slim) return Boolean;
   pragma Machine_Attribute (Is_Empty, "noipa");
   function Is_Empty (P : Slim) return Boolean is
   begin
      Keep (Fat (P));
      return P = null;
   end Is_Empty;
begin
   if not Is_Empty (null) then
      Ada.Command_Line.Set_Exit_Status (1);
   end if;
end Overflow_Thin;
