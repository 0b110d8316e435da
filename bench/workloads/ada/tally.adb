with Arrays; use Arrays;

--  A histogram.

procedure Tally (Samples : Integer_Array; Counts : out Integer_Array) is
begin
   Counts := (others => 0);
   for Sample of Samples loop
      Counts (Sample) := Counts (Sample) + 1;
   end loop;
end Tally;
