-- The overflow check in Sum must raise, as with plain GCC; its result goes only to an argument of Note.
--  { dg-do run }
--  { dg-options "-O2" }
with Ada.Command_Line;
procedure Sanitizer_Ada_Callers_Drop_Argument is
   H, K : Integer := 0 with Volatile;
   function Sum (A : Integer) return Integer with Pure_Function, No_Inline;
   function Sum (A : Integer) return Integer is begin return A + 1; end;
   procedure Note (V, X, Y : Integer) with No_Inline;
   procedure Note (V, X, Y : Integer) is
   begin K := X; if X >= Y then H := V; end if; end;
   procedure F (A, X, Y : Integer);
   pragma Machine_Attribute (F, "noipa");
   procedure F (A, X, Y : Integer) is
   begin if X < Y then Note (Sum (A), X, Y); end if; end;
begin
   F (Integer'Last, 1, 2);
   Ada.Command_Line.Set_Exit_Status (1);
exception when Constraint_Error => null;
end;
