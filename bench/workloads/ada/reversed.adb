function Reversed (Text : String) return String is
   Result : String (1 .. Text'Length);
begin
   for I in Result'Range loop
      Result (I) := Text (Text'Last - I + 1);
   end loop;
   return Result;
end Reversed;
