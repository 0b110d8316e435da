with Arrays; use Arrays;

--  One Jacobi step on the inner points of a grid.

procedure Relax (Grid : Matrix; Next : in out Matrix) is
begin
   for I in Grid'First (1) + 1 .. Grid'Last (1) - 1 loop
      for J in Grid'First (2) + 1 .. Grid'Last (2) - 1 loop
         Next (I, J) :=
           0.25 * (Grid (I - 1, J) + Grid (I + 1, J) + Grid (I, J - 1) + Grid (I, J + 1));
      end loop;
   end loop;
end Relax;
