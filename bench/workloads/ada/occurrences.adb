function Occurrences (Text, Pattern : String) return Natural is
   Count : Natural := 0;
   Found : Boolean;
begin
   for Start in Text'First .. Text'Last - Pattern'Length + 1 loop
      Found := True;
      for J in Pattern'Range loop
         if Text (Start + (J - Pattern'First)) /= Pattern (J) then
            Found := False;
            exit;
         end if;
      end loop;
      if Found then
         Count := Count + 1;
      end if;
   end loop;
   return Count;
end Occurrences;
