--  Ada's checks that two arrays have the same length.
--  { dg-do run }
--  { dg-era-fails 1 "length check failed" }

with Ada.Command_Line;

procedure Ada_Length is
   Twin : constant Natural := Ada.Command_Line.Argument_Count;

   procedure Move (Text : in out String; From, To, Count : Positive);
   pragma Machine_Attribute (Move, "noipa");
   procedure Move (Text : in out String; From, To, Count : Positive) is
      pragma Suppress (Index_Check);
      pragma Suppress (Range_Check);
      From_Last : constant Integer := From + Count;
      To_Last   : constant Integer := To + Count;
   begin
      Text (To .. To_Last) := Text (From .. From_Last); --  { dg-era check }
   end Move;

   procedure Move_Unequal (Text : in out String; From, To, Count, Room : Positive);
   pragma Machine_Attribute (Move_Unequal, "noipa");
   procedure Move_Unequal (Text : in out String; From, To, Count, Room : Positive) is
      pragma Suppress (Index_Check);
      pragma Suppress (Range_Check);
      From_Last : constant Integer := From + Count;
      To_Last   : constant Integer := To + Room;
   begin
      if Count <= Room then
         Text (To .. To_Last) := Text (From .. From_Last); --  { dg-era kept }
      end if;
   end Move_Unequal;

   Text : String := "abcdef";
begin
   Move (Text, 1, 3, 1);
   Move_Unequal (Text, 5, 1, 1, 1 + Twin);
   if Text /= "efabef" then
      raise Program_Error;
   end if;
end Ada_Length;
