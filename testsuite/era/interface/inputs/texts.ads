package Texts is
   procedure Copy (From : String; To : in out String);
   function Letter (Text : String; Place : Integer) return Character;
   function Places (Text : String) return Integer;
end Texts;
