--  Ada's checks: the same exception, after the same assignments, at any trip.
--  { dg-do run }
--  { dg-era-variant -O2 }
--  { dg-era-variant -O3 }

with Ada.Exceptions;
with Ada.Strings.Fixed;

procedure Ada_Arrays is
   type Vector is array (Integer range <>) of Integer;

   procedure Number (Target : in out Vector; First, Last, Shift : Integer);
   pragma Machine_Attribute (Number, "noipa");
   procedure Number (Target : in out Vector; First, Last, Shift : Integer) is
   begin
      for I in First .. Last loop
         Target (I + Shift) := 1; --  { dg-era guarded }
      end loop;
   end Number;

   function Matches (Left, Right : String) return Natural;
   pragma Machine_Attribute (Matches, "noipa");
   function Matches (Left, Right : String) return Natural is
      Count : Natural := 0;
   begin
      for I in Left'Range loop
         if Left (I) = Right (I - Left'First + Right'First) then --  { dg-era guarded }
            Count := Count + 1; --  { dg-era guarded }
         end if;
      end loop;
      return Count;
   end Matches;

   procedure Expect (Low, High, First, Last, Shift, Assigned : Integer; Message : String) is
      Target : Vector (Low .. High) := (others => 0);
      Raised : Boolean := False;
      Total  : Integer := 0;
   begin
      begin
         Number (Target, First, Last, Shift);
      exception
         when Error : Constraint_Error =>
            Raised := Message /= ""
              and then Ada.Strings.Fixed.Index (Ada.Exceptions.Exception_Message (Error), Message) > 0;
      end;
      for Element of Target loop
         Total := Total + Element;
      end loop;
      if Total /= Assigned or Raised /= (Message /= "") then
         raise Program_Error;
      end if;
   end Expect;

   Top : constant Integer := Integer'Last;
begin
   Expect (-4, 4, -5, 3, 1, 9, "");
   Expect (-4, 4, -6, 3, 1, 0, "index check");
   Expect (-4, 4, 0, 9, 1, 4, "index check");
   Expect (-4, 4, -5, 4, 1, 9, "index check");
   Expect (Top - 3, Top, Top - 3, Top, 0, 4, "");
   Expect (Top - 3, Top, Top - 4, Top, 1, 4, "overflow check");
   if Matches ("level", "lever") /= 4 then
      raise Program_Error;
   end if;
end Ada_Arrays;
