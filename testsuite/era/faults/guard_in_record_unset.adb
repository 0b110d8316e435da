--  R.Len is unset, and is never read: valgrind must report nothing.
--  { dg-do run }
--  { dg-options "-O2 -g" }
--  { dg-era-valgrind yes }
with System.Machine_Code; use System.Machine_Code;
with Interfaces; use Interfaces;
procedure Guard_In_Record_Unset is
   type Rec is record
      Has : Boolean;
      Len, A, B, C, D, E, F, G, H, J, K, L, M, N, O, P, Q, S, T, U : Long_Integer;
   end record;
   type Flags is array (Long_Integer range 1 .. 100) of Boolean;
   function Run (R : Rec; F : Flags; N : Long_Integer) return Unsigned_32;
   pragma Machine_Attribute (Run, "noipa");
   function Run (R : Rec; F : Flags; N : Long_Integer) return Unsigned_32 is
      S : Unsigned_32 := 0;
   begin
      for I in 1 .. N loop
         if F (I) then
            if I > R.Len then
               raise Program_Error;
            end if;
            S := S + 1;
         end if;
      end loop;
      return S;
   end Run;
   type Ref is access Rec;
   R : Ref := new Rec;
   F : Flags := (others => False);
   Request : aliased array (0 .. 5) of Unsigned_64 := (16#1201#, others => 0) with Volatile;
   Errors : Unsigned_64;
begin
   R.Has := False;
   if Run (R.all, F, 50) /= 0 then raise Program_Error; end if;
   --  VALGRIND_COUNT_ERRORS
   Asm ("xorl %%edx,%%edx; rolq $3,%%rdi; rolq $13,%%rdi; rolq $61,%%rdi; rolq $51,%%rdi; xchgq %%rbx,%%rbx",
        Unsigned_64'Asm_Output ("=d", Errors), System.Address'Asm_Input ("a", Request'Address), "cc,memory", True);
   if Errors /= 0 then raise Program_Error; end if;
end Guard_In_Record_Unset;
