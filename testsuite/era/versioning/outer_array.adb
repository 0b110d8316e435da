--  The array is a parameter of the enclosing subprogram, and each arm of a branch loads its bounds.
--  { dg-do run }
--  { dg-era-fails 1 {CONSTRAINT_ERROR.*status 1} }
with Ada.Command_Line;
procedure Outer_Array is
   procedure Run (A : in out String; Count : Long_Long_Integer) with No_Inline;
   procedure Run (A : in out String; Count : Long_Long_Integer) is
      function At_Rank (Rank : Long_Long_Integer) return Integer is
        (Integer (Long_Long_Integer (A'First) + Rank - 1)) with Inline_Always;
      procedure Sink (From : Long_Long_Integer) with No_Inline;
      procedure Sink (From : Long_Long_Integer) is
         Rank : Long_Long_Integer := From;
         Kid  : Long_Long_Integer;
      begin
         while 2 * Rank <= Count loop
            Kid := 2 * Rank;
            if Kid < Count and then A (At_Rank (Kid)) < A (At_Rank (Kid + 1)) then
               Kid := Kid + 1;
            end if;
            A (At_Rank (Rank)) := A (At_Rank (Kid)); --  { dg-era guarded }
            Rank := Kid;
         end loop;
      end Sink;
   begin
      for Rank in reverse 1 .. Count / 2 loop
         Sink (Rank);
      end loop;
   end Run;
   Text : String (3 .. 7) := "abcde";
begin
   Run (Text, Long_Long_Integer (5 + Ada.Command_Line.Argument_Count));
   if Text (3) /= 'e' then
      raise Program_Error;
   end if;
end Outer_Array;
