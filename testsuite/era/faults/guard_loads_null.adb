--  Limit is null and is dereferenced only under `Limit /= null`, so the program must end normally.
--  { dg-do run }
--  { dg-options "-O2" }
procedure Guard_Loads_Null is
   type Ref is access all Integer;
   type Flags is array (1 .. 100) of Boolean;
   procedure Run (Limit : Ref; Last : not null Ref; F : Flags; N : Integer);
   pragma Machine_Attribute (Run, "noipa");
   procedure Run (Limit : Ref; Last : not null Ref; F : Flags; N : Integer) is
   begin
      for I in 1 .. N loop
         if F (I) and then Limit /= null then
            declare
               L : constant not null Ref := Limit;
            begin
               if I > L.all then
                  raise Program_Error;
               end if;
            end;
         end if;
         Last.all := I;
      end loop;
   end Run;
   V : aliased Integer := 0;
   F : Flags := (others => True);
begin
   Run (null, V'Access, F, 50);
end Guard_Loads_Null;
