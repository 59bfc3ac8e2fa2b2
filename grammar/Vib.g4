grammar Vib;
script : EOF ;
SPACE : [ \t]+ -> skip ;
