function Count_Words (Text : String) return Natural is
   Count : Natural := 0;
   I     : Positive := Text'First;
begin
   loop
      while I <= Text'Last and then Text (I) = ' ' loop
         I := I + 1;
      end loop;
      exit when I > Text'Last;
      Count := Count + 1;
      while I <= Text'Last and then Text (I) /= ' ' loop
         I := I + 1;
      end loop;
   end loop;
   return Count;
end Count_Words;
