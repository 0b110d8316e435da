--  XML/Ada: SAX parse of a generated document. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO, Ada.Strings.Unbounded;
with Input_Sources.Strings, Unicode.CES.Utf8, Counting;
procedure Main is
   use Ada.Strings.Unbounded;
   Doc : Unbounded_String := To_Unbounded_String ("<?xml version=""1.0""?><items>");
begin
   for I in 1 .. 500 loop
      Append (Doc, "<item id=""" & I'Image & """ kind=""book""><title>Volume" & I'Image
              & " &amp; more</title><!-- note --><text>"
              & "Lorem ipsum dolor sit amet, consectetur adipiscing elit</text></item>"
              & ASCII.LF);
   end loop;
   Append (Doc, "</items>");
   for R in 1 .. Integer'Value (Ada.Command_Line.Argument (1)) loop
      declare
         Input : Input_Sources.Strings.String_Input;
         Reader : Counting.Reader;
      begin
         Input_Sources.Strings.Open (To_String (Doc), Unicode.CES.Utf8.Utf8_Encoding, Input);
         Reader.Parse (Input);
         Input.Close;
      end;
   end loop;
   Ada.Text_IO.Put_Line (Counting.Sum'Image);
end Main;
