--  The bounds and the count live in the frames of enclosing subprograms, and no loop is counted.
--  { dg-do run }
--  { dg-era-fails 1 {CONSTRAINT_ERROR.*status 1} }
with Ada.Command_Line;
procedure Heap_Sort is
   type Items is array (Integer range <>) of Integer;
   procedure Run (First, Last : Integer; Count : Long_Long_Integer) with No_Inline;
   procedure Run (First, Last : Integer; Count : Long_Long_Integer) is
      subtype Index is Integer range First .. Last;
      A : Items (Index) := (others => 1);
      function At_Rank (Rank : Long_Long_Integer) return Index is
        (Index (Long_Long_Integer (First) + Rank - 1)) with Inline_Always; --  { dg-era guarded }
      procedure Sink (From : Long_Long_Integer) with No_Inline;
      procedure Sink (From : Long_Long_Integer) is
         Rank : Long_Long_Integer := From;
         Kid  : Long_Long_Integer;
      begin
         loop
            Kid := 2 * Rank;
            exit when Kid > Count;
            A (At_Rank (Rank)) := A (At_Rank (Kid)) / 2;
            Rank := Kid;
         end loop;
         A (At_Rank (Rank)) := 7;
      end Sink;
   begin
      for Rank in reverse 1 .. Count / 2 loop
         Sink (Rank);
      end loop;
      if A (First + 7) /= 7 then
         raise Program_Error;
      end if;
   end Run;
begin
   Run (3, 12, Long_Long_Integer (10 + 2 * Ada.Command_Line.Argument_Count));
   Run (-3, 6, Long_Long_Integer (10 + Ada.Command_Line.Argument_Count));
end Heap_Sort;
