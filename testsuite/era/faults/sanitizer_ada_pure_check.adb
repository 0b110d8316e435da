-- The overflow check in Sum must raise, as with plain GCC (RM 10.2.1 would let the call go).
--  { dg-do run }
--  { dg-options "-O2" }
with Ada.Command_Line; with Interfaces; use Interfaces;
procedure Sanitizer_Ada_Pure_Check is
   H : Integer := 0 with Volatile;
   function Sum (A : Integer) return Integer with Pure_Function, No_Inline;
   function Sum (A : Integer) return Integer is begin return A + 1; end;
   procedure F (A : Integer; X, Y, Z : Unsigned_32);
   pragma Machine_Attribute (F, "noipa");
   procedure F (A : Integer; X, Y, Z : Unsigned_32) is
      R : constant Integer := Sum (A);
   begin
      if X < Y then H := Boolean'Pos ((R > 0) and (X / 3 >= Y)); end if;
   end;
begin
   F (Integer'Last, 1, 2, 3);
   Ada.Command_Line.Set_Exit_Status (1);
exception when Constraint_Error => null;
end;
