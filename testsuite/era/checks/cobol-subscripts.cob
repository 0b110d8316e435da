      *> COBOL's checks of subscripts still fail where they did.
      *> gcobol reads a field as signed and writes it as unsigned,
      *> so types must not tell its accesses apart.
      *> { dg-do run }
      *> { dg-era-needs-gcc 16 }
      *> { dg-era-fails "1 2" "EC-BOUND-SUBSCRIPT" }
       >>TURN EC-BOUND-SUBSCRIPT CHECKING ON
       IDENTIFICATION DIVISION.
       PROGRAM-ID. subscripts.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 items.
          05 item USAGE BINARY-LONG OCCURS 8 VALUE 1.
       01 i USAGE BINARY-LONG.
       01 n USAGE BINARY-LONG.
       01 total USAGE BINARY-LONG VALUE 0.
       PROCEDURE DIVISION.
           ACCEPT n FROM ARGUMENT-NUMBER
           ADD 6 TO n
           PERFORM VARYING i FROM 1 BY 1 UNTIL i > n
               ADD item (i) TO total
           END-PERFORM
           SUBTRACT 7 FROM total GIVING RETURN-CODE
           STOP RUN.
