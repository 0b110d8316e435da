with Arrays; use Arrays;

--  The index of Key, or 0.

function Bisect (Sorted : Integer_Array; Key : Integer) return Natural is
   Low    : Integer := Sorted'First;
   High   : Integer := Sorted'Last;
   Middle : Integer;
begin
   while Low <= High loop
      Middle := Low + (High - Low) / 2;
      if Sorted (Middle) < Key then
         Low := Middle + 1;
      elsif Sorted (Middle) > Key then
         High := Middle - 1;
      else
         return Middle;
      end if;
   end loop;
   return 0;
end Bisect;
