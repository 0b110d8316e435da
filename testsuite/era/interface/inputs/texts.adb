--  Arrays that come with their bounds.
package body Texts is
   procedure Copy (From : String; To : in out String) is
   begin
      for I in From'Range loop
         To (I) := Character'Val (Character'Pos (From (I)) / 2);
      end loop;
   end Copy;

   function Letter (Text : String; Place : Integer) return Character is
   begin
      return Text (Place);
   end Letter;

   function Places (Text : String) return Integer is
      Total : Integer := 1;
   begin
      for I in Text'Range loop
         Total := Total * I;
      end loop;
      return Total;
   end Places;
end Texts;
