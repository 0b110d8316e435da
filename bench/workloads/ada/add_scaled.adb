with Arrays; use Arrays;

procedure Add_Scaled (Factor : Float; X : Vector; Y : in out Vector) is
begin
   for I in X'Range loop
      Y (I) := Y (I) + Factor * X (I);
   end loop;
end Add_Scaled;
