--  Ada: the user's mistakes, and nothing about the checks that can pass.
--  { dg-era-warn all }
--  { dg-era-variant "-O0" }
--  { dg-era-variant "-O2" }
procedure Ada_Warnings (A, B : Integer; Text : in out String; Result : out Integer) is
   Table : array (1 .. 10) of Integer := (others => 0);
   Spare : Integer;
   procedure Split (High, Low : out Integer) with Import;
begin
   Split (Result, Spare);
   Split (Spare, Result);
   Result := Spare;
   for I in Text'Range loop
      Text (I) := Text (Text'Last - (I - Text'First));
   end loop;
   for I in Table'Range loop
      Table (I) := I;
   end loop;
   if A > B and then B >= 10 then
      Result := Table (A); --  { dg-warning "this check always fails" }
   elsif A > B and then B >= 9 then
      Result := Table (A);
   end if;
   Text := Text (Text'First + 1 .. Text'Last) & "x";
end Ada_Warnings;
