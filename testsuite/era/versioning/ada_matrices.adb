--  GNAT may test both the whole range and each index, and fails only if both tests do.
--  { dg-do run }
--  { dg-era-variant -O2 }
--  { dg-era-variant -O3 }
--  { dg-era-fails 1 "index check failed" }

with Ada.Command_Line;

procedure Ada_Matrices is
   type Matrix is array (Integer range <>, Integer range <>) of Integer;

   procedure Multiply (A, B : Matrix; Product : in out Matrix);
   pragma Machine_Attribute (Multiply, "noipa");
   procedure Multiply (A, B : Matrix; Product : in out Matrix) is
   begin
      for I in A'Range (1) loop
         for J in B'Range (2) loop
            for K in A'Range (2) loop
               if A (I, K) = B (K, J) then --  { dg-era guarded "B.(Last|Range)" }
                  Product (1, 1) := K;
               end if;
            end loop;
         end loop;
      end loop;
   end Multiply;

   A       : constant Matrix (1 .. 2, 1 .. 3 + Ada.Command_Line.Argument_Count) :=
     (others => (others => 7));
   B       : constant Matrix (1 .. 3, 1 .. 2) := (others => (others => 7));
   Product : Matrix (1 .. 2, 1 .. 2) := (others => (others => 0));
begin
   Multiply (A, B, Product);
   if Product (1, 1) /= 3 then
      raise Program_Error;
   end if;
end Ada_Matrices;
