with Arrays; use Arrays;

procedure Quick_Sort (Values : in out Integer_Array) is
   Left  : Integer := Values'First;
   Right : Integer := Values'Last;
   Pivot : Integer;
   Saved : Integer;
begin
   if Values'Length < 2 then
      return;
   end if;
   Pivot := Values (Left + (Right - Left) / 2);
   while Left <= Right loop
      while Values (Left) < Pivot loop
         Left := Left + 1;
      end loop;
      while Values (Right) > Pivot loop
         Right := Right - 1;
      end loop;
      if Left <= Right then
         Saved := Values (Left);
         Values (Left) := Values (Right);
         Values (Right) := Saved;
         Left := Left + 1;
         Right := Right - 1;
      end if;
   end loop;
   Quick_Sort (Values (Values'First .. Right));
   Quick_Sort (Values (Left .. Values'Last));
end Quick_Sort;
