(* Modula-2's checks of indices and subranges. *)
(* { dg-do run } *)
(* { dg-options "-fsoft-check-all -fno-inline -fno-ipa-cp -fno-ipa-vrp" } *)
(* { dg-era-fails 1 "modula.mod:3.*(range|bounds)" } *)
MODULE modula;

FROM Args IMPORT Narg;

TYPE Table = ARRAY [1..10] OF INTEGER;

VAR table: Table;

PROCEDURE Width (VAR t: Table; first, last: INTEGER): INTEGER;
VAR width: INTEGER;
BEGIN
   IF (first >= last) OR (last > first + 10) THEN
      RETURN 0
   END;
   width := last - first;
   RETURN t[width] (* { dg-era check } *)
END Width;

PROCEDURE WidthOfEmpty (VAR t: Table; first, last: INTEGER): INTEGER;
VAR width: INTEGER;
BEGIN
   IF (first > last) OR (last > first + 10) THEN
      RETURN 0
   END;
   width := last - first;
   RETURN t[width] (* { dg-era kept } *)
END WidthOfEmpty;

BEGIN
   table[1] := 7;
   table[10] := 9;
   IF (Width(table, 0, 10) # 9) OR (WidthOfEmpty(table, Narg(), 2) # 7) THEN
      HALT(1)
   END
END modula.
